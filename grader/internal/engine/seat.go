package engine

// seat is a worker's share of the machine, which all that it starts inherits.
// The zero seat leaves everything to the scheduler.
//
// Workers that run side by side do best on cores of their own, scheduled as batch
// jobs: a program is not interrupted whenever its grader wakes, caches stay warm,
// and no submission's threads can take another's core. Only Linux has seats.
type seat struct {
	batch bool
	cores []int
}

// Workers returns so many, to be used side by side. They share out the cores that
// this process may use.
func Workers(count int) []*Worker {
	var workers []*Worker
	for _, seat := range share(allowedCores(), count) {
		workers = append(workers, &Worker{seat: seat})
	}
	return workers
}

// share deals out every core, unless there are too few to go round.
func share(cores []int, workers int) []seat {
	seats := make([]seat, workers)
	for i := range seats {
		seats[i].batch = true
		if workers <= len(cores) {
			seats[i].cores = cores[i*len(cores)/workers : (i+1)*len(cores)/workers]
		}
	}
	return seats
}
