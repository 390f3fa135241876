"""Ending tokens along with what they rested on, and logging each one's beginning and end."""

from typing import Any

from allauth.account import signals as account
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver

from accounts.models import Agency, AgencyMembership, ApiToken, User
from inventory import audit
from inventory.models import FacilityAccess
from inventory.permissions import RoleAssignment


@receiver([account.password_changed, account.password_reset])
def password_changed(user: User, **details: Any) -> None:
    """Whoever knew the old password could have made a token."""
    ApiToken.objects.filter(user=user).revoke()


@receiver(post_delete, sender=FacilityAccess)
@receiver(post_delete, sender=AgencyMembership)
def role_removed(instance: RoleAssignment, **details: Any) -> None:
    """With their last role go their tokens, which a later invitation must not bring back."""
    if not Agency.objects.visible_to(instance.user).exists():
        ApiToken.objects.filter(user=instance.user).revoke()


@receiver(post_save, sender=ApiToken)
def token_saved(instance: ApiToken, created: bool, **details: Any) -> None:
    if created or instance.revoked_at:
        action = "account.token_made" if created else "account.token_revoked"
        for agency in Agency.objects.visible_to(instance.user):
            audit.record(agency, instance.user, action, note=instance.name)
