"""What water and air tools share. A `Kit` holds all that differs between the two."""
