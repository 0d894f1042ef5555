package hashing

import "slices"

// Collisions returns the number of pairs i < j for which keys[i] and keys[j]
// have the same hash; a repeated key collides with its copies. It calls hash
// once per key, and takes O(n log n) time and O(n) space for n keys, however
// many slots there are. It leaves keys unchanged.
func Collisions[K any](keys []K, hash func(key K) int) int {
	slots := make([]int, len(keys))
	for i, key := range keys {
		slots[i] = hash(key)
	}
	slices.Sort(slots)
	pairs, first := 0, 0 // first is where the current run of equal slots starts
	for i, slot := range slots {
		if slot != slots[first] {
			first = i
		}
		pairs += i - first
	}
	return pairs
}
