// verdict: too-slow
// note: Sending one unit along each path takes as many searches as the flow has units; send all that the path has room for.
package solution

func MaxFlow(n int, edges []Edge, s, t int) []int {
	var head, room []int
	arcs := make([][]int, n)
	for i, e := range edges {
		arcs[e.From] = append(arcs[e.From], 2*i)
		arcs[e.To] = append(arcs[e.To], 2*i+1)
		head = append(head, e.To, e.From)
		room = append(room, e.Weight, 0)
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
		for v := t; v != s; v = head[via[v]^1] {
			room[via[v]]--
			room[via[v]^1]++
		}
	}
	flows := make([]int, len(edges))
	for i := range flows {
		flows[i] = room[2*i+1]
	}
	return flows
}
