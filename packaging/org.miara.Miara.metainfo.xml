<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.miara.Miara</id>
  <name>Miara</name>
  <summary>Method validation for ISO/IEC 17025 laboratories</summary>
  <summary xml:lang="pl">Walidacja metod dla laboratoriów ISO/IEC 17025</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Miara works out linearity, limits of detection and quantification, precision, trueness and measurement uncertainty from replicate data, and prints signed protocols in Polish or English.</p>
    <p xml:lang="pl">Miara wyznacza z wyników powtórzeń liniowość, granice wykrywalności i oznaczalności, precyzję, poprawność i niepewność pomiaru oraz drukuje podpisane protokoły po polsku lub po angielsku.</p>
  </description>
  <launchable type="desktop-id">miara.desktop</launchable>
  <provides>
    <binary>miara</binary>
    <mediatype>application/x-miara-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.3.0" date="2026-12-31"/>
    <release version="0.2.0" date="2026-12-20"/>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
