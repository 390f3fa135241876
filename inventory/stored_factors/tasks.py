from accounts.models import Agency, User
from factors.base.errors import InputError
from inventory.models.stored_factors import FactorImport
from jobs.models import Job
from jobs.registry import JobError, job

LOAD = "factors.load"


def _is_administrator(user: User, job: Job) -> bool:
    return FactorImport.objects.filter(job=job, agency__in=Agency.objects.administered_by(user)).exists()


@job(LOAD, queue="imports", visible_to=_is_administrator)
def load_factors(job: Job, import_id: int) -> None:
    from inventory.stored_factors.loading import load_file  # only a worker needs the readers

    load = FactorImport.objects.select_related("agency").get(pk=import_id)
    if not load.counts:
        try:
            with load.file.open("rb") as file:
                load_file(load, file.read(), job.report_progress)
        except InputError as error:
            raise JobError(f"{error} Nothing was loaded.") from None
    load.file.delete()
