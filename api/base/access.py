"""Who is calling, and how often they may."""

from typing import TYPE_CHECKING

from django.conf import settings
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request
from rest_framework.throttling import UserRateThrottle

from accounts.models import Agency, ApiToken, User

if TYPE_CHECKING:
    from rest_framework.views import APIView


class BearerToken(BaseAuthentication):
    """A browser's session is not accepted, so another site cannot make a signed-in browser call the API."""

    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        token = ApiToken.objects.for_secret(secret.strip()) if secret.isascii() else None
        if token is None:
            raise AuthenticationFailed("This token is wrong, expired or revoked. Make one under “API tokens”.")
        if not Agency.objects.visible_to(token.user).exists():
            raise AuthenticationFailed("This token's owner has no role at any facility or agency.")
        if not token.user.has_authenticator and Agency.objects.requiring_mfa_of(token.user).exists():
            raise PermissionDenied("Your agency requires an authenticator app. Set one up, then make a new token.")
        token.note_use()
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class TokenAllows(BasePermission):
    message = "This token can only read. Make one that can make changes."

    def has_permission(self, request: Request, view: "APIView") -> bool:
        if not isinstance(request.auth, ApiToken):
            return False
        return request.auth.can_write or request.method in SAFE_METHODS or getattr(view, "changes_nothing", False)


class CallThrottle(UserRateThrottle):
    """Counted by user, so more tokens give no more calls."""

    scope = "calls"

    def get_rate(self) -> str:
        return str(settings.API_RATES[self.scope])


class HeavyThrottle(CallThrottle):
    scope = "heavy"
