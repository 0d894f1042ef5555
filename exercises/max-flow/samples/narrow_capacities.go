// verdict: wrong-answer
// note: Capacities and flows can pass 32 bits.
package solution

func MaxFlow(n int, edges []Edge, s, t int) []int {
	var head []int
	var room []int32
	arcs := make([][]int, n)
	for i, e := range edges {
		arcs[e.From] = append(arcs[e.From], 2*i)
		arcs[e.To] = append(arcs[e.To], 2*i+1)
		head = append(head, e.To, e.From)
		room = append(room, int32(e.Weight), 0)
	}
	for {
		via := map[int]int{s: -1}
		for queue := []int{s}; len(queue) > 0; queue = queue[1:] {
			for _, arc := range arcs[queue[0]] {
				if _, seen := via[head[arc]]; !seen && room[arc] > 0 {
					via[head[arc]] = arc
					queue = append(queue, head[arc])
				}
			}
		}
		if _, reached := via[t]; !reached {
			break
		}
		amount := int32(1<<31 - 1)
		for v := t; v != s; v = head[via[v]^1] {
			amount = min(amount, room[via[v]])
		}
		for v := t; v != s; v = head[via[v]^1] {
			room[via[v]] -= amount
			room[via[v]^1] += amount
		}
	}
	flows := make([]int, len(edges))
	for i := range flows {
		flows[i] = int(room[2*i+1])
	}
	return flows
}
