package testenv

import "fmt"

// ISBN returns the nth of a series of valid ones.
func ISBN(n int) string {
	digits, sum := fmt.Sprintf("9789179%05d", n+1), 0
	for i, digit := range digits {
		sum += int(digit-'0') * (1 + 2*(i%2))
	}
	return fmt.Sprint(digits, (10-sum%10)%10)
}
