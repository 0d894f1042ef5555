package flow

import (
	"fmt"

	"example.com/algograde/reference/graph"
)

// Dinic returns the value of a maximum flow from source to sink, and the flow on
// each directed edge. A value of [graph.Inf] or more is [graph.ErrOverflow].
//
// Each phase saturates every shortest augmenting path, so the next has longer
// ones and there are fewer than V phases. It takes O(V²·E) time, whatever the
// capacities, and usually far less.
func Dinic(n int, edges []graph.Edge, source, sink int) (value int, flows []int, err error) {
	if err := checkNetwork(n, edges); err != nil {
		return 0, nil, err
	}
	if source < 0 || source >= n || sink < 0 || sink >= n || source == sink {
		return 0, nil, fmt.Errorf("flow: the source is %d and the sink %d; they must be two of the %d vertices",
			source, sink, n)
	}
	network := newResidual(n, edges)
	for network.layer(source, sink) {
		for path := network.findPath(source, sink); path != nil; path = network.findPath(source, sink) {
			amount := network.augment(path)
			if amount >= graph.Inf-value {
				return 0, nil, fmt.Errorf("flow: the maximum flow reaches 2^60: %w", graph.ErrOverflow)
			}
			value += amount
		}
	}
	flows = make([]int, len(edges))
	for i := range flows {
		flows[i] = network.arcs[2*i+1].room
	}
	return value, flows, nil
}

// none ends a list of arcs, and is the level of a vertex that is out of reach.
const none = -1

// arc can carry room more units to vertex to.
type arc struct {
	to, room int
	sibling  int // the next arc that leaves the same vertex
}

// residual is the residual network. Arc 2i runs along edge i and arc 2i+1
// against it, so a^1 is the reverse of arc a, and the room on an odd arc is the
// flow on its edge.
type residual struct {
	arcs    []arc
	first   []int // the head of each vertex's list of arcs
	level   []int // each vertex's distance from the source, as the phase began
	untried []int // each vertex's first arc that may still lead to the sink in this phase
	scratch []int // backs the queue of layer and the path of findPath
}

func newResidual(n int, edges []graph.Edge) *residual {
	r := &residual{
		arcs:    make([]arc, 0, 2*len(edges)),
		first:   make([]int, n),
		level:   make([]int, n),
		untried: make([]int, n),
		scratch: make([]int, 0, n),
	}
	for v := range r.first {
		r.first[v] = none
	}
	for _, e := range edges {
		r.addArc(e.From, e.To, e.Weight)
		r.addArc(e.To, e.From, 0)
	}
	return r
}

func (r *residual) addArc(from, to, room int) {
	r.arcs = append(r.arcs, arc{to: to, room: room, sibling: r.first[from]})
	r.first[from] = len(r.arcs) - 1
}

// layer starts a phase with a breadth-first search over the arcs that have
// room, and reports whether it reached the sink.
func (r *residual) layer(source, sink int) bool {
	copy(r.untried, r.first)
	for v := range r.level {
		r.level[v] = none
	}
	r.level[source] = 0
	queue := append(r.scratch, source)
	for len(queue) > 0 && r.level[sink] == none {
		v := queue[0]
		queue = queue[1:]
		for a := r.first[v]; a != none; a = r.arcs[a].sibling {
			if to := r.arcs[a].to; r.arcs[a].room > 0 && r.level[to] == none {
				r.level[to] = r.level[v] + 1
				queue = append(queue, to)
			}
		}
	}
	return r.level[sink] != none
}

// findPath returns the arcs of a path to the sink that has room and climbs one
// level at each step, or nil. An arc that fails is not tried again in the phase,
// so a call takes O(V) time plus O(1) for each arc that it rules out.
func (r *residual) findPath(source, sink int) []int {
	path := r.scratch
	for v := source; v != sink; {
		switch a := r.untried[v]; {
		case a == none && v == source:
			return nil
		case a == none: // a dead end: step back, and rule out the arc that led here
			last := path[len(path)-1]
			path = path[:len(path)-1]
			v = r.arcs[last^1].to
			r.untried[v] = r.arcs[last].sibling
		case r.arcs[a].room > 0 && r.level[r.arcs[a].to] == r.level[v]+1:
			path = append(path, a)
			v = r.arcs[a].to
		default:
			r.untried[v] = r.arcs[a].sibling
		}
	}
	return path
}

// augment sends as much as it can along path, and returns how much that is.
func (r *residual) augment(path []int) int {
	amount := r.arcs[path[0]].room
	for _, a := range path {
		amount = min(amount, r.arcs[a].room)
	}
	for _, a := range path {
		r.arcs[a].room -= amount
		r.arcs[a^1].room += amount
	}
	return amount
}
