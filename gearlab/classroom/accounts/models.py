"""Accounts, and the invitations that make them."""

from typing import Any, ClassVar, Self

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models

from gearlab.classroom.accounts.alphabet import name_order
from gearlab.parsing.characters import folded

# Kept for `gearlab demo`, which resets these accounts' passwords and so must never meet a real one.
SAMPLE_PREFIX = "demo-"


class Role(models.TextChoices):
    """What an account may do on the site."""

    STUDENT = "student"
    INSTRUCTOR = "instructor"
    ADMINISTRATOR = "administrator"


class UserManager(BaseUserManager["User"]):
    """Finds an account by its login, in any case and on either keyboard layout."""

    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(login_key=folded(username or ""))


class User(AbstractBaseUser):
    """The account of a student, an instructor or the administrator.

    As text it is the whole name, with the `patronymic` if there is one: that tells namesakes apart.
    """

    login = models.CharField(max_length=100, unique=True)
    # SQLite folds the case of Latin letters only, so logins are compared by this.
    login_key = models.TextField(unique=True, editable=False)
    last_name = models.CharField(max_length=100)
    first_name = models.CharField(max_length=100)
    patronymic = models.CharField(max_length=100, blank=True, default="")
    # `sort_key`, for the database.
    name_order = models.BinaryField(default=b"")
    # Only for matching rosters and gradebooks: the site sends no mail.
    email = models.CharField(max_length=254, blank=True)
    role = models.CharField(max_length=20, choices=Role, default=Role.STUDENT)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "login"

    def __str__(self) -> str:
        name = f"{self.last_name} {self.first_name}"
        return f"{name} {self.patronymic}" if self.patronymic else name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.derive_keys()
        super().save(*args, **kwargs)

    def derive_keys(self) -> Self:
        """Fill in the keys for searching and sorting. `save` calls this, but `bulk_create` does not."""
        self.login_key = folded(self.login)
        self.name_order = name_order(self.last_name, self.first_name, self.patronymic)
        return self

    @property
    def teaches(self) -> bool:
        return self.role != Role.STUDENT

    @property
    def administers(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    @property
    def sort_key(self) -> tuple[bytes, int]:
        """The alphabetical order of names. The primary key gives people with the same name a fixed order."""
        return name_order(self.last_name, self.first_name, self.patronymic), self.pk or 0


class Invitation(models.Model):
    """A link that makes one account. Only its digest is kept, so a copy of the database lets nobody in."""

    digest = models.CharField(max_length=64, unique=True)
    role = models.CharField(max_length=20, choices=Role)
    note = models.CharField(max_length=100, blank=True)
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.role} until {self.expires_at}"
