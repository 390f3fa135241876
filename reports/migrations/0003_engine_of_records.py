from django.db import migrations, models

from inventory.models.report import current_engine


class Migration(migrations.Migration):
    """Every existing submission and re-check is the first engine's."""

    dependencies = [("reports", "0002_total_floor_and_ceiling")]

    operations = [
        migrations.AddField("submission", "engine", models.CharField(default="1", max_length=20)),
        migrations.AlterField(
            "submission",
            "engine",
            models.CharField(default=current_engine, max_length=20, help_text="The engine that calculated it."),
        ),
        migrations.AddField("recheck", "engine", models.CharField(default="1", max_length=20)),
        migrations.AlterField("recheck", "engine", models.CharField(default=current_engine, max_length=20)),
    ]
