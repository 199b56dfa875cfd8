<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-zerogui">
    <comment>zerogui scenario</comment>
    <sub-class-of type="application/json"/>
    <icon name="zerogui"/>
    <glob pattern="*.zerogui"/>
  </mime-type>
  <mime-type type="application/x-zerogui-lesson">
    <comment>zerogui lesson</comment>
    <sub-class-of type="application/json"/>
    <icon name="zerogui"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
