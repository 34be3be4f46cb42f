<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-miara-study">
    <comment>Miara validation study</comment>
    <comment xml:lang="pl">Badanie walidacyjne programu Miara</comment>
    <sub-class-of type="application/json"/>
    <icon name="miara"/>
    <glob pattern="*.miara"/>
  </mime-type>
</mime-info>
