/** Ways to make a network: from edges, from graph6, from positions, or from a seeded family. */
package shortwave.graph;
