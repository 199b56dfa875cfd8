"""The Metric page: the ideas under the decoder, each small and hands-on."""
