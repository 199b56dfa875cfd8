"""Builds the packages: the wheel from the sdist, the bundle from the wheel, the .deb from that."""
