"""What the Metric page says, one module for each topic."""
