CREATE TABLE `gap_notes` (
	`player_id` integer PRIMARY KEY NOT NULL,
	`told` integer DEFAULT false NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
