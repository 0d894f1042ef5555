/** A weighted edge between two vertices, which count from 0. */
public record Edge(int from, int to, long weight) {}
