"""The GearLab site and its commands."""
