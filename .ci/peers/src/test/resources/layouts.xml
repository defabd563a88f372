<!-- Each child of the root is laid out in 400x300 pixels, by the canvas and by Chromium. -->
<layouts>
  <row id="a row"><row s="width:50"/><row s="width:70;height:20"/><row s="width:33.3"/></row>
  <column id="a column"><row s="height:50"/><row s="width:70;height:20"/></column>
  <row id="a reversed row" s="flex-direction:row-reverse;padding-left:9"><row s="width:50;margin-right:7"/><row s="width:70"/></row>
  <column id="a reversed column" s="flex-direction:column-reverse"><row s="height:50"/><row s="height:20"/></column>
  <row id="justify center" s="justify-content:center"><row s="width:51"/><row s="width:70"/></row>
  <row id="justify end" s="justify-content:flex-end;gap:8"><row s="width:50"/><row s="width:70"/></row>
  <row id="space between" s="justify-content:space-between"><row s="width:50"/><row s="width:70"/><row s="width:9"/></row>
  <column id="space around" s="justify-content:space-around"><row s="height:50"/><row s="height:70"/><row s="height:9"/></column>
  <row id="space evenly" s="justify-content:space-evenly;gap:10"><row s="width:50"/><row s="width:70"/></row>
  <row id="align and align self" s="align-items:center">
    <row s="width:50;height:41"/><row s="width:50;height:40;align-self:flex-end"/>
    <row s="width:50;height:40;align-self:flex-start"/><row s="width:50;align-self:stretch"/>
  </row>
  <row id="grow" s="gap:10"><row s="flex-grow:1"/><row s="flex-grow:2;width:40"/><row s="width:60"/></row>
  <row id="grow from a basis"><row s="flex-grow:1;flex-basis:100"/><row s="flex-grow:1;flex-basis:50%"/></row>
  <row id="grow by less than one"><row s="flex-grow:0.25"/><row s="flex-grow:0.25"/></row>
  <row id="grow up to a maximum"><row s="flex-grow:1;max-width:50"/><row s="flex-grow:1"/><row s="flex-grow:2"/></row>
  <row id="shrink"><row s="width:300"/><row s="width:200;flex-shrink:2"/><row s="width:100;flex-shrink:0"/></row>
  <row id="shrink down to a minimum"><row s="width:400;min-width:300"/><row s="width:400"/></row>
  <row id="overflow about the centre" s="justify-content:center;align-items:center"><row s="width:500;height:400;flex-shrink:0"/></row>
  <row id="wrap" s="flex-wrap:wrap"><row s="width:150"/><row s="width:150;height:30"/><row s="width:150"/></row>
  <row id="wrap with gaps" s="flex-wrap:wrap;gap:12;align-content:flex-start">
    <row s="width:194;height:30"/><row s="width:194;height:50"/><row s="width:195;height:30"/><row s="width:194;height:30"/>
  </row>
  <row id="wrap and grow" s="flex-wrap:wrap;gap:10;align-content:center">
    <row s="flex-basis:150;flex-grow:1;height:30"/><row s="flex-basis:150;flex-grow:1;height:30"/><row s="flex-basis:150;flex-grow:1;height:30"/>
  </row>
  <row id="wrapped lines spaced" s="flex-wrap:wrap;align-content:space-between;align-items:center">
    <row s="width:60%;height:30"/><row s="width:30%;height:60"/><row s="width:60%;height:30"/>
  </row>
  <column id="a wrapped column" s="flex-wrap:wrap;align-content:space-evenly">
    <row s="width:60;height:200"/><row s="width:80;height:200"/><row s="width:40;height:50"/>
  </column>
  <row id="percentages" s="padding:20"><row s="width:25%;height:50%"/><column s="width:50%"><row s="width:50%;height:10%"/></column></row>
  <column id="minima and maxima in percent" s="align-items:flex-start">
    <row s="min-width:30%;min-height:10%"/><row s="width:999;max-width:80%;height:200;max-height:20%"/>
  </column>
  <column id="a minimum beats a maximum"><row s="min-width:200;max-width:100;height:10;min-height:40"/></column>
  <row id="margins"><row s="width:50;margin:10"/><row s="width:50;margin-left:-30;margin-top:10%"/></row>
  <row id="auto margins"><row s="width:50"/><row s="width:50;height:50;margin-left:auto;margin-top:auto;margin-bottom:auto"/></row>
  <column id="padding and borders" s="padding:10;border:5"><row s="padding-left:10%;border:3;height:90"><row s="flex-grow:1"/></row></column>
  <row id="padding beats a size" s="align-items:flex-start"><row s="width:10;height:10;padding:20;border:2"/></row>
  <row id="absolute from each corner" s="padding:30;border:4">
    <row s="left:10;top:10;width:20;height:20"/><row s="right:10;bottom:10%;width:20;height:20"/>
  </row>
  <row id="absolute between sides" s="padding:30"><row s="left:10;right:25%;top:0;bottom:0;margin:5"/></row>
  <row id="absolute in percent" s="padding:30;border:10"><row s="left:50%;top:50%;width:50%;height:25%"/></row>
  <row id="absolute on one axis" s="justify-content:center;align-items:center;padding-left:40"><row s="bottom:10;width:80;height:20"/></row>
  <row id="absolute around its content"><row s="right:0;top:0;padding:5;gap:5"><row s="width:20;height:20"/><row s="width:30"/></row></row>
  <row id="aspect ratios" s="align-items:flex-start"><row s="width:160;aspect-ratio:2"/><row s="height:100;aspect-ratio:0.5"/></row>
  <column id="a stretched aspect ratio" s="padding:40"><row s="aspect-ratio:2"/></column>
  <column id="a page" s="gap:8;padding:8">
    <row s="height:40"/><row s="flex-grow:1;gap:8"><column s="width:25%"/><column s="flex-grow:1;justify-content:flex-end"><row s="height:30"/></column></row>
    <row s="height:20"/>
  </column>
  <column id="an image across a column" s="padding:50"><img/></column>
  <row id="images in a row" s="align-items:center"><img/><img s="width:50"/><img s="height:60"/></row>
  <row id="texts side by side" s="gap:10;align-items:flex-end"><text s="font-size:20">Waverly AVA office</text><text s="font-size:33;font-weight:700">To you</text></row>
  <row id="texts on a baseline" s="align-items:baseline;gap:6"><text s="font-size:60;line-height:1">42</text><text s="font-size:20;line-height:1.5;padding:7">percent</text></row>
  <column id="wrapping text" s="padding:30;gap:10">
    <text s="font-size:28;line-height:1.25">The quick brown fox jumps over the lazy dog, and then does it again.</text><row s="height:9"/>
  </column>
  <row id="spaced text" s="justify-content:center;align-items:center"><text s="font-size:24;letter-spacing:4;padding:12;border:2">LIMITED OFFER</text></row>
  <row id="an avatar and a bio" s="gap:16;padding:16;align-items:flex-start">
    <img s="width:64;height:64"/>
    <column s="flex-grow:1;flex-basis:0;gap:4">
      <text s="font-size:22;font-weight:700;line-height:1.2">A name</text>
      <text s="font-size:18;line-height:1.5">Some words about this person that need a few lines to be said in full.</text>
    </column>
  </row>
  <row id="wrapping tags" s="flex-wrap:wrap;gap:8;align-content:flex-start;font-size:20;line-height:1.2">
    <text s="padding:8">Typography</text><text s="padding:8">Layout</text><text s="padding:8">Gradients</text><text s="padding:8">Masks and wipes</text>
  </row>
  <row id="a price beside a long name" s="align-items:flex-start;font-size:30;line-height:1.2">
    <text s="flex-basis:900">A long name of a product</text><row s="padding:5"><text>Only €1,299.00</text></row>
  </row>
  <column id="content that is not squeezed">
    <row><row s="height:120;width:9"/></row><row s="height:400"/><column s="gap:5"><row s="height:50"/><row s="height:50"/></column>
  </column>
</layouts>
