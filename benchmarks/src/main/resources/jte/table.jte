@import dev.undies.benchmarks.workload.Order
@param java.util.List<Order> orders
<!DOCTYPE html><html><head><title>Orders</title></head><body><table><tbody>@for(Order order : orders)<tr class="${order.status()}"><td><a href="/orders/${order.id()}">${order.id()}</a></td><td>${order.customer()}</td><td>${order.city()}</td><td>${order.product()}</td><td class="num">${order.quantity()}</td><td class="num">${order.price().toString()}</td><td class="num">${order.discount()}</td><td>${order.date().toString()}</td><td>${order.note()}</td></tr>@endfor</tbody></table></body></html>
