"""NBR 9062:2017 and El Debs, as the TQS manual restates them."""
