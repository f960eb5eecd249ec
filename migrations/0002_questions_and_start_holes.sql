ALTER TABLE `score_messages` ADD `choices` text;--> statement-breakpoint
ALTER TABLE `score_messages` ADD `settled` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `entries` ADD `start_hole` integer;