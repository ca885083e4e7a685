"""What spur and bevel drives share: their quantities, series, steels, load factors and checks."""
