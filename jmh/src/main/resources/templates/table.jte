@import dev.bobbin.jmh.template.Part
@param String title
@param java.util.List<Part> parts
<h1>${title}</h1>
<table>
  <tr><th>#</th><th>Code</th><th>Name</th><th>Maker</th><th>Price</th><th>Stock</th></tr>!{int number = 0;}@for(Part part : parts)
  <tr@if(part.isScarce()) class="scarce"@endif>
    <td>${++number}</td>
    <td><a href="/parts/${part.getCode()}">${part.getCode()}</a></td>
    <td>${part.getName()}</td>
    <td>${part.getMaker().getName()}</td>
    <td>${part.getPrice()}</td>
    <td>${part.getStock()}</td>
  </tr>@endfor
</table>