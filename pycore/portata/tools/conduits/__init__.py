"""What the subjects share: pipes and ducts. A `Medium` holds what differs between the two."""
