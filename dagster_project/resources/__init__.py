"""What a run hands to its assets. Each does one job, and none carries results between them."""
