from django import template

from inventory.editing.advice import linked

register = template.Library()
register.simple_tag(linked, name="linked_advice")
