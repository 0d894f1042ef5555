package growth

import (
	"math"
	"slices"
	"time"
)

const (
	// The fitted rungs span this much in work and in size, less a little for rounding.
	workSpan = 7.5
	sizeSpan = 2.8
	// Shorter times count as this long: they are mostly the cost of waking a process.
	noise = 100 * time.Microsecond
)

// window returns the first rung to fit, and whether the ladder is yet tall enough.
func window(points []Point) (start int, wide bool) {
	for start = len(points) - 4; start >= 0; start-- {
		top, low := points[len(points)-1], points[start]
		// A logarithmic bound never spans the work, so a great span in size will do.
		if top.Work >= workSpan*low.Work && top.Size >= sizeSpan*low.Size || top.Size >= workSpan*low.Size {
			return start, true
		}
	}
	return 0, false
}

func seconds(p Point) float64 { return max(p.Time, noise).Seconds() }

func slope(a, b Point) float64 { return math.Log(seconds(b)/seconds(a)) / math.Log(b.Size/a.Size) }

// fit returns the exponents of time and of work over the window. For time it is
// the lower of the overall slope and the median step, so that one cliff, as
// when the data outgrows a cache, does not pass for growth.
func fit(points []Point) (exponent, asked float64) {
	start, _ := window(points)
	points = points[start:]
	low, top := points[0], points[len(points)-1]
	var steps []float64
	for i := 1; i < len(points); i++ {
		if points[i].Size > points[i-1].Size {
			steps = append(steps, slope(points[i-1], points[i]))
		}
	}
	if len(steps) == 0 || top.Size <= low.Size {
		return 0, 0
	}
	slices.Sort(steps)
	median := (steps[len(steps)/2] + steps[(len(steps)-1)/2]) / 2
	return min(slope(low, top), median), math.Log(top.Work/low.Work) / math.Log(top.Size/low.Size)
}
