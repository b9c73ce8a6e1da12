"""Draws what run.json says. Nothing here fits a rate or decides a verdict."""
