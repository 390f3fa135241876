from django.db import migrations, models

from inventory.models.report import current_engine


class Migration(migrations.Migration):
    """Every existing report was last seen under the first engine."""

    dependencies = [("inventory", "0001_initial")]

    operations = [
        migrations.AddField("report", "engine", models.CharField(default="1", max_length=20)),
        migrations.AlterField(
            "report",
            "engine",
            models.CharField(
                default=current_engine,
                max_length=20,
                help_text="The engine whose figures its people are known to have seen.",
            ),
        ),
    ]
