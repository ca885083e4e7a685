"""Fitting the site to where it runs: its database, its network and its proxy."""
