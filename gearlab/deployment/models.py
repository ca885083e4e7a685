from django.db import models


class KeyDigest(models.Model):
    """One row, which tells a node whether it has the site's secret key, and does not give the key away."""

    digest = models.CharField(max_length=64)

    def __str__(self) -> str:
        return self.digest
