"""The worm pair and its reducer as 3D models."""
