"""Plan, section and charts, as SVG."""
