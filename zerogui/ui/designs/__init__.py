"""The Designs page: Table III as a map, and the candidates for one k and t."""
