package graph

// Inf is the distance between two vertices that no path joins. Finite path
// sums must stay within ±2^50, so that Inf plus one of them cannot overflow.
const Inf = 1 << 60

// Edge leads from vertex From to vertex To. Vertices count from 0.
type Edge struct {
	From, To, Weight int
}
