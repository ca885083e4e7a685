"""Cylindrical worm pairs with a 20° profile, addendum m and dedendum 1.2m."""
