<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-camelback-project">
    <comment>Camelback ride</comment>
    <sub-class-of type="application/json"/>
    <icon name="camelback"/>
    <glob pattern="*.coaster.json" weight="80"/>
  </mime-type>
</mime-info>
