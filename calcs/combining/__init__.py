"""From a support's characteristic reactions to its load cases. Every value on the way is a step."""
