"""SAYDAC reads an electrocardiogram and gives each diagnosis with the rule and the measurements behind it."""
