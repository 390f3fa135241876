"""Keeping the names in `old_names` working. Nothing is imported for an old name until a program asks for it."""

import inspect
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial, wraps
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from operator import attrgetter
from types import ModuleType
from typing import Any

from factors.base.old_names import ARGUMENTS, ATTRIBUTES, MODULES, NAMES

# Modules that are still where they were, but have lost a name or a submodule.
_CHANGED = {key.partition(":")[0] for key in (*NAMES, *ATTRIBUTES)} | {old.rpartition(".")[0] for old in MODULES}


def _location(module: str, name: str) -> tuple[str, str] | None:
    """Give the module and the name under which an old name is defined now."""
    if moved := NAMES.get(f"{module}:{name}"):
        home, _, name = moved.partition(":")
        return home, name
    successor = MODULES.get(module) or NAMES.get(f"{module}:*")
    return (successor, name) if successor else None


def _with_old_arguments(function: Callable[..., Any], renamed: Mapping[str, str]) -> Callable[..., Any]:
    @wraps(function)
    def call(*args: Any, **kwargs: Any) -> Any:
        return function(*args, **{renamed.get(name, name): value for name, value in kwargs.items()})

    signature, old = inspect.signature(function), {new: old for old, new in renamed.items()}
    parameters = [given.replace(name=old.get(name, name)) for name, given in signature.parameters.items()]
    call.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    return call


def _public_names(module: str) -> list[str]:
    names = {key.partition(":")[2] for key in NAMES if key.startswith(f"{module}:")} - {"*"}
    if successor := MODULES.get(module) or NAMES.get(f"{module}:*"):
        names.update(vars(import_module(successor)))
    if not isinstance(found := sys.modules[module], _MovedModule):
        names.update(vars(found))
    return sorted(name for name in names if not name.startswith("_"))


def _look_up(module: str, name: str) -> Any:
    if name == "__all__":
        return _public_names(module)
    if f"{module}.{name}" in MODULES:
        return import_module(f"{module}.{name}")
    if name.startswith("__") or not (location := _location(module, name)):
        raise AttributeError(f"module {module!r} has no attribute {name!r}")
    found = getattr(import_module(location[0]), location[1])
    renamed = ARGUMENTS.get(f"{module}:{name}")
    return _with_old_arguments(found, renamed) if renamed else found


class _MovedModule(ModuleType):
    """Stands for a module under its old name. Writes go through too, so that patching it still has an effect."""

    def __getattr__(self, name: str) -> Any:
        return _look_up(self.__name__, name)

    def __dir__(self) -> list[str]:
        return _public_names(self.__name__)

    def __setattr__(self, name: str, value: Any) -> None:
        location = _location(self.__name__, name)
        if location is None or name.startswith("__") or isinstance(value, _MovedModule):
            super().__setattr__(name, value)
        else:
            setattr(import_module(location[0]), location[1], value)

    def __delattr__(self, name: str) -> None:
        location = _location(self.__name__, name)
        if location is None or name in vars(self):
            super().__delattr__(name)
        else:
            delattr(import_module(location[0]), location[1])


def _add_old_names(module: ModuleType) -> None:
    vars(module)["__getattr__"] = partial(_look_up, module.__name__)
    if any(old.rpartition(".")[0] == module.__name__ for old in MODULES):
        vars(module).setdefault("__path__", [])  # Python looks for submodules only in what seems to be a package
    for key, new in ATTRIBUTES.items():
        home, _, path = key.partition(":")
        if home == module.__name__:
            owner, _, old = path.partition(".")
            setattr(getattr(module, owner), old, property(attrgetter(new)))


class _MovedLoader(Loader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _MovedModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        if successor := MODULES[module.__name__]:
            import_module(successor)


class _ChangedLoader(Loader):
    """Loads a module as usual, then adds its old names."""

    def __init__(self, usual: Loader) -> None:
        self.usual = usual

    def __getattr__(self, name: str) -> Any:
        return getattr(self.usual, name)

    def exec_module(self, module: ModuleType) -> None:
        self.usual.exec_module(module)
        _add_old_names(module)


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, _MovedLoader(), is_package=name in _CHANGED)
        if path and name in _CHANGED and (spec := PathFinder.find_spec(name, path)) and spec.loader:
            spec.loader = _ChangedLoader(spec.loader)
            return spec
        return None


_FINDER = _Finder()


def keep_old_names(package: str) -> None:
    """Call this from a top-level package's `__init__`, before it imports anything else."""
    if _FINDER not in sys.meta_path:
        # First, since an upgrade can leave an old folder's __pycache__, which would pass for a package.
        sys.meta_path.insert(0, _FINDER)
    _add_old_names(sys.modules[package])
