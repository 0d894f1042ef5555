package hashing_test

import (
	"math"
	"math/big"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/hashing"
	"example.com/algograde/reference/internal/inputs"
)

var _ = Describe("Universal", func() {
	It("agrees with exact arithmetic", func() {
		random := inputs.Seeded()
		for _, p := range []int{1, 2, 13, 1<<31 - 1, 1 << 31} {
			for _, ab := range inputs.Exactly(2, 0, p-1, random.IntN(p)) {
				m := 1 + random.IntN(1000)
				hash, err := hashing.Universal(ab[0], ab[1], p, m)
				Expect(err).NotTo(HaveOccurred())
				for _, key := range append(inputs.Ints(random, 20, 0, p-1), -1, math.MinInt, math.MaxInt) {
					exact := new(big.Int).Mul(big.NewInt(int64(ab[0])), big.NewInt(int64(key)))
					exact.Mod(exact.Add(exact, big.NewInt(int64(ab[1]))), big.NewInt(int64(p)))
					Expect(hash(key)).To(Equal(int(exact.Int64())%m), "%v, p %d, m %d, key %d", ab, p, m, key)
				}
			}
		}
	})

	It("makes any two keys collide under at most 1/m of the family", func() {
		const p, m = 11, 4
		for x := range p {
			for y := range x {
				colliding := 0
				for member := p; member < p*p; member++ {
					hash, err := hashing.Universal(member/p, member%p, p, m)
					Expect(err).NotTo(HaveOccurred())
					colliding += hashing.Collisions([]int{x, y}, hash)
				}
				Expect(colliding * m).To(BeNumerically("<=", p*(p-1)))
			}
		}
	})

	DescribeTable("refuses", func(a, b, p, m int, message string) {
		Expect(hashing.Universal(a, b, p, m)).Error().To(MatchError(ContainSubstring(message)))
	},
		Entry(nil, 0, 0, 0, 1, "p is 0"),
		Entry(nil, 1, 0, 1<<31+1, 1, "outside 1..2^31"),
		Entry(nil, -1, 0, 7, 1, "a is -1"),
		Entry(nil, 7, 0, 7, 1, "a is 7"),
		Entry(nil, 1, -1, 7, 1, "b is -1"),
		Entry(nil, 1, 7, 7, 1, "b is 7"),
		Entry(nil, 1, 0, 7, 0, "m is 0"),
	)
})

var _ = Describe("Collisions", func() {
	It("agrees with trying all pairs, and leaves the keys unchanged", func() {
		hash := func(key int) int { return key % 7 }
		for _, keys := range append(inputs.UpTo(5, 0, 1, 7, 9), inputs.Ints(inputs.Seeded(), 500, -99, 99)) {
			before, want := slices.Clone(keys), 0
			for j := range keys {
				for i := range j {
					if hash(keys[i]) == hash(keys[j]) {
						want++
					}
				}
			}
			Expect(hashing.Collisions(keys, hash)).To(Equal(want), "%v", keys)
			Expect(keys).To(Equal(before))
		}
	})
})
