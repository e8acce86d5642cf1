"""The release number. It rises with every release, and CHANGELOG.md begins with it."""

__version__ = "1.1.1"
