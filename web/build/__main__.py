from web.build.site import build_if_stale

build_if_stale()
